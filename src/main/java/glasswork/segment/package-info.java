/** The 1621 and 1622 families: one table of commands, one of parts, and one driver. */
package glasswork.segment;
