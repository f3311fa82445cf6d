package lockmark.service;

import lockmark.service.store.Dialect;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a subclass on each database. */
@ParameterizedClass
@EnumSource(Dialect.class)
public abstract class ServiceFixture extends OneService {}
