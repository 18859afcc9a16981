/** The commands that turn users' files into device code, and the options behind every {@code --glass}. */
package glasswork.cli.convert;
