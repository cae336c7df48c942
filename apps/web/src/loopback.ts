/** Whether the page's own address leads here from this computer only. */
export const isLoopback = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
