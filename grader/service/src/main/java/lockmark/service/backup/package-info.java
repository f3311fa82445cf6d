/** Backups. Whichever database it is of, a backup is one SQLite file. */
package lockmark.service.backup;
