/** A thermometer on a three-digit glass. */
package firmware;
