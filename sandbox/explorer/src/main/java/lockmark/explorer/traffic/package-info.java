/** The figures for cache-line transfers, which carry no points. */
package lockmark.explorer.traffic;
