import type { ReactElement } from 'react'
import { iconsFrom } from '../common/icon.tsx'

const FOLDER = 'M3.5 7.5a2 2 0 0 1 2-2h3.7l2 2.3h7.3a2 2 0 0 1 2 2v7.2a2 2 0 0 1-2 2h-13a2 2 0 0 1-2-2z'
const TRAY = 'M4.5 15v2a3 3 0 0 0 3 3h9a3 3 0 0 0 3-3v-2'

// The casts are for the declaration build, which infers only literals.
const PATHS = {
  folder: FOLDER as string,
  newFolder: `${FOLDER}M12 11v5m-2.5-2.5h5` as string,
  uploadFolder:
    'M8 19H5.5a2 2 0 0 1-2-2V7.5a2 2 0 0 1 2-2h3.7l2 2.3h7.3a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2H16m-4 2v-9m-3 3 3-3 3 3',
  move: `${FOLDER}M9 13.5h6m-2.2-2.3 2.2 2.3-2.2 2.3` as string,
  file: 'M13.5 3.5H8A2.5 2.5 0 0 0 5.5 6v12A2.5 2.5 0 0 0 8 20.5h8a2.5 2.5 0 0 0 2.5-2.5V8.5zm0 0v5h5',
  upload: `M12 15V4M7.5 8.5 12 4l4.5 4.5${TRAY}` as string,
  download: `M12 4v11m-4.5-4.5L12 15l4.5-4.5${TRAY}` as string,
  view: 'M2.5 12s3.5-6.5 9.5-6.5S21.5 12 21.5 12 18 18.5 12 18.5 2.5 12 2.5 12zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  share: 'M10 14a4 4 0 0 0 5.7 0l3-3A4 4 0 0 0 13 5.3l-1 1M14 10a4 4 0 0 0-5.7 0l-3 3a4 4 0 0 0 5.7 5.7l1-1',
  rename: 'M4.5 19.5l1-4.2L16 4.8a1.5 1.5 0 0 1 2.1 0l1.1 1.1a1.5 1.5 0 0 1 0 2.1L8.7 18.5zM14 7l3 3',
  delete: 'M4.5 7h15M9.5 7V4.5h5V7m-8 0 .8 11a2 2 0 0 0 2 2h5.4a2 2 0 0 0 2-2l.8-11M10.3 11v5m3.4-5v5',
  search: 'M10.5 4.5a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM15 15l4.5 4.5',
  grid: 'M4.5 4.5h6v6h-6zm9 0h6v6h-6zm-9 9h6v6h-6zm9 0h6v6h-6z',
  list: 'M9 6.5h10.5M9 12h10.5M9 17.5h10.5M4.5 6.5h.5M4.5 12H5m-.5 5.5H5',
  more: 'M12 5v.6m0 6.1v.6m0 6.1v.6',
  close: 'M6.5 6.5l11 11m0-11-11 11',
  retry: 'M19 12a7 7 0 1 1-2.2-5.1L19 9m0-4.5V9h-4.5',
  chevron: 'M7 10l5 5 5-5',
}

export const Icon: (props: { name: keyof typeof PATHS }) => ReactElement = /* @__PURE__ */ iconsFrom(PATHS)
