/** What the program may call of Lockmark. */
package lockmark.machine.jdk.api;
