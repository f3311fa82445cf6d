/** Everything that the service remembers, in SQLite or PostgreSQL. */
package lockmark.service.store;
