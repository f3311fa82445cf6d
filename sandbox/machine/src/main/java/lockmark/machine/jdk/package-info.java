/**
 * The little of the JDK that the machine does not interpret as it is. The table in {@code
 * lockmark.jdk} names each class here, and the JDK class that it stands in for.
 *
 * <ul>
 *   <li>A <em>patch</em> replaces single methods, mostly native ones; all others run as the JDK
 *       wrote them.
 *   <li>A <em>model</em> replaces a whole class. Each says why the search needs it.
 * </ul>
 *
 * <p>The real JVM never runs these classes. The machine does, under the JDK's names and without
 * access checks, so they may cast between a stand-in and its original. Their plain accesses are not
 * watched: between two scheduling points they run atomically.
 */
package lockmark.machine.jdk;
