import { CODE } from './phrases';
import type { Help } from './topic';

export const access: Help = {
  '/settings/staff': {
    en: {
      title: 'Staff',
      overview:
        'You can give only roles whose permissions you hold yourself. The store keeps at least one active owner.',
      tips: ['Deactivate those who leave. The audit log keeps what they did.'],
    },
    es: {
      title: 'Personal',
      overview:
        'Solo puedes dar roles cuyos permisos tengas tú. La tienda conserva al menos un propietario activo.',
      tips: ['Desactiva a quienes se vayan. El registro de auditoría conserva lo que hicieron.'],
    },
  },
  '/settings/roles': {
    en: {
      title: 'Roles',
      overview:
        'A role is a set of permissions, and a change holds at once for all who have it. The owner role cannot be changed.',
      fields: { code: CODE.en },
    },
    es: {
      title: 'Roles',
      overview:
        'Un rol es un conjunto de permisos, y un cambio rige en el acto para quienes lo tienen. El rol de propietario no se puede cambiar.',
      fields: {
        code: CODE.es,
      },
    },
  },
  '/settings/api-keys': {
    en: {
      title: 'API keys',
      overview: 'A key acts as the user who made it, and never holds more than they do. It is shown once.',
      tips: ['Give each program its own key, with only the permissions that it needs.'],
    },
    es: {
      title: 'Claves de API',
      overview:
        'Una clave actúa como el usuario que la creó y nunca puede más que él. Se muestra una sola vez.',
      tips: ['Da a cada programa su propia clave, solo con los permisos que necesita.'],
    },
  },
  '/settings/audit-log': {
    en: {
      title: 'Audit log',
      overview: 'Who changed what, and when. Passwords, tokens and secrets are never recorded.',
      tips: [
        'Open an entry to see what was sent.',
        'The filters are in the address, so you can share a view.',
      ],
    },
    es: {
      title: 'Registro de auditoría',
      overview: 'Quién cambió qué y cuándo. Nunca se registran contraseñas, tokens ni secretos.',
      tips: [
        'Abre una entrada para ver lo que se envió.',
        'Los filtros están en la dirección, así que puedes compartir una vista.',
      ],
    },
  },
};
