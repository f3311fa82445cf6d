/** Reports and classes as HTML. The templates escape every value, so users' text stays text. */
package lockmark.pages;
