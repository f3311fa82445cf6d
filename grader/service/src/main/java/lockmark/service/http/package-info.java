/** A route, a request and its fields, and who may send it. */
package lockmark.service.http;
