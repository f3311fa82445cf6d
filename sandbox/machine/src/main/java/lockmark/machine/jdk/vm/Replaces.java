package lockmark.machine.jdk.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method of a patch that takes the place of the JDK's method with the same descriptor.
 *
 * <p>In a patch, {@code this} is an instance of the JDK's class. A {@code native} method or a
 * constructor only declares one of the JDK's, so that the patch can call it. A field is the JDK's
 * of that name, and is added if there is none. Any other method is added.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Replaces {
  /** The JDK's name for the method, where Java does not let the patch use it. */
  String value() default "";

  /** The first and the last Java release that have the method. */
  int since() default 0;

  int until() default Integer.MAX_VALUE;
}
