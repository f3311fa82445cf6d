/** The only classes of Lockmark that a submission's class loader can see. */
package lockmark.api;
