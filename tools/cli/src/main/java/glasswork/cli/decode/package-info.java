/** The {@code decode} command: plays a capture into a chip model, and reports what the chip made of it. */
package glasswork.cli.decode;
