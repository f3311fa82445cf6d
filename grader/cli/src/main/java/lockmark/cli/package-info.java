/** The {@code lockmark} command. */
package lockmark.cli;
