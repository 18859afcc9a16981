/** The {@code demo} command: firmware running on a simulated board. */
package glasswork.cli.demo;
