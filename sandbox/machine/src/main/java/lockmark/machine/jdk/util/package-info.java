/** Random numbers and checksums. */
package lockmark.machine.jdk.util;
