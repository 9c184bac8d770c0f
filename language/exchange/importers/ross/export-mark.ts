/** The first line of every export is a comment that begins so. It tells our files from those of ROSS. */
export const EXPORT_MARK = 'Exported by Rotor';
