// Keeps the downloads left up to date, on a page that has no "Download all".

import { countDownloads } from '../file-rows.ts'

countDownloads()
