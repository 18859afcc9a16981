/** The {@code show} command: values and images on a simulated display. */
package glasswork.cli.show;
