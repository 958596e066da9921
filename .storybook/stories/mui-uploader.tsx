// An uploader made of MUI's components and Bucketdrop's unstyled parts. Copy this file: it needs no stylesheet.
import {
  type CropDialogProps,
  CropFrame,
  UploadAction,
  UploadDropzone,
  UploadError,
  UploadHandle,
  UploadList,
  UploadName,
  UploadProgress,
  UploadRoot,
  type UploadRootProps,
  UploadRow,
  UploadSummary,
  UploadThumbnail,
  UploadTrigger,
  useCrop,
  useText,
} from '@bucketdrop/react'
import {
  Avatar,
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  IconButton,
  LinearProgress,
  List,
  ListItem,
  Paper,
  Slider,
  SvgIcon,
  Typography,
} from '@mui/material'
import type { ReactElement } from 'react'

const PATHS = {
  grip: 'M5 9h14M5 15h14',
  file: 'M13 4H7v16h11V9zv5h5',
  start: 'M12 19V5m-6 6 6-6 6 6',
  pause: 'M9 6v12m6-12v12',
  resume: 'M8 6v12l10-6z',
  retry: 'M19 12a7 7 0 1 1-2.2-5.1L19 9m0-4.5V9h-4.5',
  cancel: 'M6 6l12 12m0-12L6 18',
  remove: 'M6 6l12 12m0-12L6 18',
}

/** Stands for your own icons, such as those of @mui/icons-material. */
const Icon = ({ name }: { name: keyof typeof PATHS }): ReactElement => (
  <SvgIcon fontSize="small">
    <path d={PATHS[name]} fill="none" stroke="currentColor" strokeWidth={2} />
  </SvgIcon>
)

const ENGLISH = {
  cropTitle: 'Crop the picture',
  zoom: 'Zoom',
  proportions: 'Proportions',
  rotate: 'Rotate',
  cancel: 'Cancel',
  save: 'Save',
}

function CropDialog(props: CropDialogProps): ReactElement {
  const crop = useCrop(props)
  const { locale, t: translate } = useText()
  const t = (key: keyof typeof ENGLISH): string => (locale?.messages[key] ? translate(key) : ENGLISH[key])
  return (
    <Dialog
      open
      fullWidth
      maxWidth="xs"
      onClose={(_, reason) => reason === 'escapeKeyDown' && props.onCancel()}
    >
      <DialogTitle noWrap>
        {t('cropTitle')}: {props.name}
      </DialogTitle>
      <CropFrame crop={crop} />
      <DialogContent
        sx={{ display: 'grid', gridTemplateColumns: 'auto 1fr', alignItems: 'center', columnGap: 3, py: 1.5 }}
      >
        <Typography variant="body2">{t('zoom')}</Typography>
        <Slider
          aria-label={t('zoom')}
          min={1}
          max={crop.maxZoom}
          step={0.05}
          disabled={crop.maxZoom === 1}
          value={crop.zoom}
          onChange={(_, zoom) => crop.setZoom(zoom)}
        />
        {crop.setAspect && (
          <>
            <Typography variant="body2">{t('proportions')}</Typography>
            <Slider
              aria-label={t('proportions')}
              min={-2}
              max={2}
              step={0.05}
              value={Math.log2(crop.aspect)}
              onChange={(_, power) => crop.setAspect?.(2 ** power)}
            />
          </>
        )}
      </DialogContent>
      <DialogActions>
        <Button onClick={crop.rotate} sx={{ marginInlineEnd: 'auto' }}>
          {t('rotate')}
        </Button>
        <Button onClick={props.onCancel}>{t('cancel')}</Button>
        <Button variant="contained" onClick={crop.save}>
          {t('save')}
        </Button>
      </DialogActions>
    </Dialog>
  )
}

const ROW = {
  // On a phone, the buttons go below the text.
  flexWrap: 'wrap',
  justifyContent: 'end',
  gap: 1,
  '&[data-dragged]': { opacity: 0.3 },
  '&[data-grabbed]': { bgcolor: 'action.selected' },
  '&[data-ghost]': { bgcolor: 'background.paper', boxShadow: 6 },
  '[data-sorting] > &': { transition: 'translate 0.15s' },
}

const Row = (): ReactElement => (
  <UploadRow asChild>
    <ListItem disableGutters sx={ROW}>
      <UploadHandle asChild>
        <IconButton size="small" sx={{ cursor: 'grab' }}>
          <Icon name="grip" />
        </IconButton>
      </UploadHandle>
      <UploadThumbnail asChild>
        <Avatar variant="rounded" sx={{ width: 48, height: 48 }}>
          <Icon name="file" />
        </Avatar>
      </UploadThumbnail>
      <Box sx={{ display: 'grid', flex: '1 1 9rem', paddingInlineStart: 1 }}>
        <Typography noWrap>
          <UploadName />
        </Typography>
        <UploadSummary asChild>
          <Typography variant="body2" color="textSecondary" />
        </UploadSummary>
        <UploadError asChild>
          <Typography variant="body2" color="error" />
        </UploadError>
        <UploadProgress asChild>
          <LinearProgress variant="determinate" sx={{ mt: 0.5 }} />
        </UploadProgress>
      </Box>
      {(['start', 'pause', 'resume', 'retry', 'cancel', 'remove'] as const).map((action) => (
        <UploadAction key={action} action={action} asChild>
          <IconButton size="small">
            <Icon name={action} />
          </IconButton>
        </UploadAction>
      ))}
    </ListItem>
  </UploadRow>
)

const ZONE = {
  display: 'grid',
  justifyItems: 'center',
  gap: 1.5,
  p: 4,
  border: '1px dashed',
  borderColor: 'text.disabled',
  borderRadius: 1,
  '&[data-state="dragging"]': { borderColor: 'primary.main', bgcolor: 'action.hover' },
}

const Prompt = (): ReactElement => <Typography color="textSecondary">{useText().t('dropFiles')}</Typography>

export function MuiUploader(props: UploadRootProps): ReactElement {
  return (
    <UploadRoot cropDialog={CropDialog} {...props} asChild>
      <Paper variant="outlined" sx={{ p: 2 }}>
        <UploadDropzone asChild>
          <Box sx={ZONE}>
            <Prompt />
            <UploadTrigger asChild>
              <Button variant="contained" />
            </UploadTrigger>
          </Box>
        </UploadDropzone>
        <UploadList asChild>
          <List sx={{ pb: 0 }}>
            <Row />
          </List>
        </UploadList>
      </Paper>
    </UploadRoot>
  )
}
