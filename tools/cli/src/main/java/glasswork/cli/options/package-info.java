/** Options that several commands share. */
package glasswork.cli.options;
