package lockmark.explorer.property;

/** Right results, no races, and no call that should return but never does. */
final class Safety extends SearchedProperty {
  Safety(Keys keys) {
    super(keys);
  }

  @Override
  public int spuriousEvents() {
    return 1;
  }
}
