/** The command line. Each command lives in a package of its own; this one joins them and reports their errors. */
package glasswork.cli;
