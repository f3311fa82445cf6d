package lockmark.machine.jdk.vm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a native method of a patch that stands for the JDK's own code of that name. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Original {
  String value();
}
