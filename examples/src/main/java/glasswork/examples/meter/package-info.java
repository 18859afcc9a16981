/** An energy meter on ten digits of 16 segments, behind a 1622. */
package glasswork.examples.meter;
