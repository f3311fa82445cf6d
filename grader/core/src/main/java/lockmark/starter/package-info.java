/** What a student gets to begin with. */
package lockmark.starter;
