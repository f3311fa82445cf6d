/** The grader as a service for a course. */
package lockmark.service;
