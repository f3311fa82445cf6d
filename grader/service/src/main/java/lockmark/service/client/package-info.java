/** Talks to a service. */
package lockmark.service.client;
