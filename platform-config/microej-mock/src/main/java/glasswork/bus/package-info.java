/**
 * The mock for MicroEJ's simulator: the library's natives on the chip models, with a front panel for each port. The
 * simulator finds a mock by the name of the class that declares the natives, so it shares the library's package.
 */
package glasswork.bus;
