/** The pages. */
package lockmark.service.site;
