/** A temperature recorder on a dot-matrix panel. */
package glasswork.examples.graph;
