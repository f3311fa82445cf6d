/** Threads, their groups and locals, parking, and what all waits share. */
package lockmark.machine.jdk.thread;
