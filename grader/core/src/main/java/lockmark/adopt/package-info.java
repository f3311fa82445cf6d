/** Puts a submission together with an adopted course's tests, supplied files and libraries. */
package lockmark.adopt;
