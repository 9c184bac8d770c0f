/** The files of extension/media/templates/. A web server does not list its folders. */
export const TEMPLATES = ['1-two-disks.rotor', '2-overhung-fan.rotor', '3-compressor.rotor', '4-journal-study.rotor'];
