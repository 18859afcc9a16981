/** Digits, icons, bars and scrolling text. Widgets set cells on a display, and know no chip. */
package glasswork.widget;
