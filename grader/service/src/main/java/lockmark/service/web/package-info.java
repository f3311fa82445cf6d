/** The server, which puts all routes together. */
package lockmark.service.web;
