/** The one table of what Lockmark knows about the JDK's classes and members. */
package lockmark.jdk;
