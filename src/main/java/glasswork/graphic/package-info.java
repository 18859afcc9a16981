/**
 * The CS1671 dot-matrix panel. Firmware draws on the {@link glasswork.graphic.Canvas} of a
 * {@link glasswork.graphic.Panel}, or runs segment widgets unchanged on a {@link glasswork.graphic.DrawnGlass}.
 */
package glasswork.graphic;
