/** What is printed on a glass (cells, digits and glyphs), and the display on which widgets light it. */
package glasswork.glass;
