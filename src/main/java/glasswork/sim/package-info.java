/**
 * The chips as seen from their pins, on a virtual clock.
 *
 * <p>A test gives its firmware the bus of a {@link glasswork.sim.SegmentBoard} or a {@link glasswork.sim.DotBoard}
 * and asserts what a person would read. The models are written from the datasheets and share no table with the
 * drivers, so that a misreading on one side shows as a disagreement. Driving them allocates nothing; only the methods
 * that return text do.
 */
package glasswork.sim;
