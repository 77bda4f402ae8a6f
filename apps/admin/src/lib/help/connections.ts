import { CODE, STORED_SECRET } from './phrases';
import type { Help } from './topic';

export const connections: Help = {
  '/settings/notifications': {
    en: {
      title: 'Notifications',
      overview: 'The texts of mail and SMS, which all channels share, and the log of what was sent.',
      fields: {
        bodyTemplate: [
          'Body',
          '{{name}} inserts a value. {{#name}}…{{/name}} repeats for a list, or shows where the value is set.',
        ],
      },
      tips: [
        'Empty a text to bring back its default.',
        'Sent means that the provider took the message. A failed one can be sent again from the log.',
      ],
    },
    es: {
      title: 'Notificaciones',
      overview: 'Los textos de correos y SMS, comunes a todos los canales, y el registro de lo enviado.',
      fields: {
        bodyTemplate: [
          'Cuerpo',
          '{{name}} inserta un valor. {{#name}}…{{/name}} se repite para una lista o aparece si el valor existe.',
        ],
      },
      tips: [
        'Vacía un texto para recuperar el predeterminado.',
        'Sent significa que el proveedor aceptó el mensaje. Uno fallido se puede reenviar desde el registro.',
      ],
    },
  },
  '/settings/webhooks': {
    en: {
      title: 'Webhooks',
      overview:
        'Pawl posts each event to your endpoints, signed with their secret, and tries again where one fails.',
      fields: {
        code: CODE.en,
        url: ['URL', 'A private address is refused unless the operator has allowed its network.'],
      },
      tips: [
        'A secret is shown once. If it is lost, rotate it.',
        'A replay has the same ID and body, so the receiver can tell that it has seen it.',
      ],
    },
    es: {
      title: 'Webhooks',
      overview:
        'Pawl envía cada evento a tus destinos, firmado con su secreto, y reintenta cuando uno falla.',
      fields: {
        code: CODE.es,
        url: ['URL', 'Una dirección privada se rechaza salvo que el operador haya permitido su red.'],
      },
      tips: [
        'Un secreto se muestra una sola vez. Si se pierde, rótalo.',
        'Un reenvío tiene el mismo ID y cuerpo, así que el receptor puede saber que ya lo vio.',
      ],
    },
  },
  '/settings/extensions': {
    en: {
      title: 'Extensions',
      overview: 'Switch on and set up what is installed, for the channel in the top bar.',
      tips: [STORED_SECRET.en, 'Switching off keeps the settings. Uninstalling forgets them.'],
    },
    es: {
      title: 'Extensiones',
      overview: 'Activa y configura lo que está instalado, para el canal de la barra superior.',
      tips: [STORED_SECRET.es, 'Desactivar conserva la configuración. Desinstalar la borra.'],
    },
  },
  '/extensions': {
    en: {
      title: 'Extension pages',
      overview: 'An extension that is on in this channel adds this page.',
    },
    es: {
      title: 'Páginas de extensiones',
      overview: 'Una extensión activa en este canal añade esta página.',
    },
  },
};
