/** A room thermostat that runs on any 1621 part, and on a dot-matrix panel. */
package glasswork.examples.thermostat;
