/** The {@code bench} command: what the drivers cost on the bus, in the heap and on the emulated Cortex-M3. */
package glasswork.cli.bench;
