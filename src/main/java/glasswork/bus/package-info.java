/** From frames to pins: the serial bus of the segment chips and the parallel bus of the CS1671. */
package glasswork.bus;
