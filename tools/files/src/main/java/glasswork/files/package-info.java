/**
 * Users' files on the desktop: glass files, makers' pin tables, images and fonts in, Java tables out. Every reader
 * gives a result or throws {@link glasswork.files.BadInput}.
 */
package glasswork.files;
