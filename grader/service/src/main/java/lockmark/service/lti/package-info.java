/** Signing in from an LMS, reading its roster and sending it grades, by LTI 1.3. */
package lockmark.service.lti;
