/** The routes and the pages. */
package lockmark.service.web;
