/**
 * The front panel: what a simulated chip shows, drawn as an LCD. A {@link glasswork.panel.Face} turns the state of
 * the cells into a {@link glasswork.panel.Picture}, which can be saved with no display or shown in a {@link
 * glasswork.panel.FrontPanel}. It is Java 8, so that MicroEJ's simulator can load it.
 */
package glasswork.panel;
