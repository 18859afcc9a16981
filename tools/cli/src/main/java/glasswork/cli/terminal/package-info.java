/** The standard streams, and pictures of a glass or a dot-matrix panel made of characters. */
package glasswork.cli.terminal;
