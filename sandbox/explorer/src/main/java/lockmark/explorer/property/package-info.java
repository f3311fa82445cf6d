/**
 * What an assignment can demand: one class for each property, listed in {@link
 * lockmark.explorer.property.Properties}.
 */
package lockmark.explorer.property;
