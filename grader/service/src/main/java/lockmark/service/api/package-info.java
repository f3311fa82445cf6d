/** The routes for programs, to which the pages' forms post too. */
package lockmark.service.api;
